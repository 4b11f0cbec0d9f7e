/** A classic script is read in its page's encoding, which on an old site may not be UTF-8. */
export function asciiOnly() {
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return {
    name: 'ascii-only',
    generateBundle(_options, bundle) {
      for (const chunk of Object.values(bundle))
        chunk.code &&= chunk.code.replace(/[\u0080-\uffff]/g, escape);
    },
  };
}
