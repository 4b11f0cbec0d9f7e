import { renderToString } from 'react-dom/server';
import { app } from './react-app.js';

process.stdout.write(renderToString(app));
