import { copyFileSync, existsSync } from 'node:fs';
import { build } from 'vite';

const ready = { embed: 'src/index.ts', npm: 'src/spine.ts', node: 'src/cli.ts' };
for (const [mode, entry] of Object.entries(ready))
  if (existsSync(entry)) await build({ mode, logLevel: 'warn' });
if (existsSync('src/skin/skin.schema.json'))
  copyFileSync('src/skin/skin.schema.json', 'dist/skin.schema.json');
