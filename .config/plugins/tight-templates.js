const TIGHTEN = {
  css: (text) =>
    text
      .replace(/\/\*.*?\*\//gs, '')
      .replace(/\s+/g, ' ')
      .replace(/ ?([{};,]) ?/g, '$1')
      .replace(/: /g, ':')
      .replace(/;}/g, '}'),
  html: (text) => text.replace(/\s*\n\s*/g, ' '),
  svg: (text) => text.replace(/\s*\n\s*/g, ' ').replace(/> </g, '><'),
};

function* taggedTexts(node) {
  if (node.type === 'TaggedTemplateExpression' && Object.hasOwn(TIGHTEN, node.tag.name)) {
    for (const { start, value } of node.quasi.quasis)
      yield { start, text: value.raw, tighten: TIGHTEN[node.tag.name] };
  }
  for (const child of Object.values(node)) if (child && typeof child === 'object') yield* taggedTexts(child);
}

/** Takes the indentation out of Lit's templates, which a minifier must leave alone. */
export function tightTemplates() {
  return {
    name: 'tight-templates',
    apply: 'build',
    enforce: 'post',
    transform: {
      filter: { id: /\/src\/.*\.ts$/, code: /\b(css|html|svg)`/ },
      handler(code) {
        const lastFirst = [...taggedTexts(this.parse(code))].sort((a, b) => b.start - a.start);
        for (const { start, text, tighten } of lastFirst) {
          const at = code.indexOf(text, start);
          code = code.slice(0, at) + tighten(text) + code.slice(at + text.length);
        }
        return { code, map: null };
      },
    },
  };
}
