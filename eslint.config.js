import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const RULES_FILES = ['src/rules/**', 'src/games/*/rules/**'];

/** Each layer and the layers below it. */
const LAYERS = {
  rules: [],
  art: ['rules'],
  audio: ['rules'],
  skin: ['rules', 'art'],
  stage: ['rules', 'art'],
  play: ['rules', 'art', 'audio', 'skin', 'stage'],
  element: ['rules', 'art', 'audio', 'skin', 'stage', 'play'],
};
const LIBRARY_OWNERS = { stage: 'pixi.js', audio: '@pixi/sound', element: 'lit', rules: 'matter-js' };

const layerConfigs = Object.entries(LAYERS).map(([layer, below]) => {
  const above = [...Object.keys(LAYERS), 'games'].filter((name) => name !== layer && !below.includes(name));
  const libraries = Object.entries(LIBRARY_OWNERS).filter(([owner]) => owner !== layer);
  const patterns = [
    { regex: `^(\\.\\./)+(${above.join('|')})/`, message: `${layer}/ may not reach up to this layer.` },
    ...libraries.map(([owner, library]) => ({
      regex: `^${library}(/|$)`,
      message: `Only ${owner}/ uses this.`,
    })),
  ];
  return { files: [`src/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

const EXACT_MATH = 'abs|ceil|floor|round|trunc|sign|min|max|imul|clz32|fround|sqrt|PI|SQRT1_2|SQRT2';
const ES_GLOBALS = new Set(Object.keys(globals.es2023));
const IMPURE_GLOBALS = [
  ...Object.keys({ ...globals.browser, ...globals.node }),
  'Date',
  'Intl',
  'globalThis',
];

/** The same seed and inputs must give the same run in every engine, for ever. */
const purity = {
  files: RULES_FILES,
  rules: {
    'no-restricted-globals': [
      'error',
      ...IMPURE_GLOBALS.filter((name) => !ES_GLOBALS.has(name) || /^(Date|Intl|globalThis)$/.test(name)),
    ],
    'no-restricted-syntax': [
      'error',
      {
        selector: `Identifier[name='Math']:not(MemberExpression[computed=false][property.name=/^(${EXACT_MATH})$/] > .object)`,
        message: 'Rules use only the parts of Math that every engine computes alike.',
      },
      { selector: '[operator=/^\\*\\*=?$/]', message: 'Powers differ between engines. Multiply.' },
      { selector: 'ImportExpression', message: 'Rules load nothing.' },
    ],
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex:
              '^(?!matter-js(/|$)|\\./|\\.\\./[\\w-]+\\.js$|(\\.\\./)+rules/)|/(pilot|sounds|game)\\.js$',
            message: 'Rules import matter-js and other rules, nothing else.',
          },
        ],
      },
    ],
  },
};

export default tseslint.config(
  { ignores: ['dist/', '.cache/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },
  {
    files: ['src/**'],
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  ...layerConfigs,
  purity,
);
