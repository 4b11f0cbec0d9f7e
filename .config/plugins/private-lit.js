/** Lit lists its versions and its decorators' metadata in globals. A bundled copy has no need to. */
export function privateLit() {
  return {
    name: 'private-lit',
    apply: 'build',
    transform: {
      filter: { id: /\/node_modules\/(lit-html|lit-element|@lit\/reactive-element)\// },
      handler: (code) => ({
        code: code
          .replace(/\(\w+\.(litHtml|litElement|reactiveElement)Versions\?\?=\[\]\)\.push\("[^"]*"\)/g, '0')
          .replace(/Symbol\.metadata\?\?=Symbol\("metadata"\)|\w+\.litPropertyMetadata\?\?=new WeakMap/g, '0')
          .replace('this[Symbol.metadata]', 'null'),
        map: null,
      }),
    },
  };
}
