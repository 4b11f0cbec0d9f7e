import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import ts from 'typescript';

/** Writes the declarations that the entry points lead to, and no others. */
export function writeTypes(entries) {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, resolve('.'));
  const output = { noEmit: false, declaration: true, emitDeclarationOnly: true, stripInternal: true };
  const program = ts.createProgram(fileNames, {
    ...options,
    ...output,
    rootDir: 'src',
    outDir: 'dist/types',
  });
  const sources = new Set(entries.map((entry) => resolve(entry)));
  for (const source of sources) {
    const { diagnostics } = program.emit(program.getSourceFile(source), (file, text) => {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, text);
      for (const { fileName } of ts.preProcessFile(text).importedFiles) {
        const imported = resolve(dirname(source), fileName.replace(/\.js$/, '.ts'));
        if (existsSync(imported)) sources.add(imported);
      }
    });
    if (diagnostics.length > 0)
      throw new Error(`${source}: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, '\n')}`);
  }
}
