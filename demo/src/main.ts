import { runBuilder } from './builder/builder.js';
import { offerSources } from './example-sources.js';
import { runShowcase } from './showcase.js';

runShowcase();
runBuilder();
offerSources();
