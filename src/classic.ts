// The classic script exports nothing, so that it needs no global.
import './index.js';
