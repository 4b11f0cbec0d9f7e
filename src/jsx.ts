// Types the tags for React's JSX. It names nothing of React's, so that it is harmless where React is not installed.
import type { ArcadeElement } from './element/arcade-element.js';
import type { ArcadeEventMap } from './element/events.js';
import type { InputName } from './element/values/attributes.js';

type Kebab<Name extends string> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Kebab<Rest>}`
  : Name;

/** An attribute also takes a number as people type it, such as `2 min`. */
type Typed<Value> = Value extends number ? number | string : Value;

type ArcadeProps = { [Name in InputName as Name | Kebab<Name>]?: Typed<ArcadeElement[Name]> } & {
  [Type in keyof ArcadeEventMap as `on${Type}`]?: (event: ArcadeEventMap[Type]) => void;
};

type TagProps<Elements, Tag extends keyof HTMLElementTagNameMap> = ArcadeProps &
  (Elements extends { section: infer Common } ? Omit<Common, 'ref'> : unknown) & {
    ref?:
      | { current: HTMLElementTagNameMap[Tag] | null }
      | ((element: HTMLElementTagNameMap[Tag] | null) => void)
      | null;
  };

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace
  namespace JSX {
    interface IntrinsicElements {
      'pixi-runner': TagProps<this, 'pixi-runner'>;
      'pixi-shooter': TagProps<this, 'pixi-shooter'>;
    }
  }
}
