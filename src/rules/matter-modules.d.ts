// matter-js ships types for its bundle alone. Its source modules weigh far less, and have the same shapes.
declare module 'matter-js/src/body/Body.js' {
  export { Body as default } from 'matter-js';
}
declare module 'matter-js/src/body/Composite.js' {
  export { Composite as default } from 'matter-js';
}
declare module 'matter-js/src/core/Engine.js' {
  export { Engine as default } from 'matter-js';
}
declare module 'matter-js/src/collision/Collision.js' {
  export { Collision as default } from 'matter-js';
}
declare module 'matter-js/src/collision/Detector.js' {
  export { Detector as default } from 'matter-js';
}
declare module 'matter-js/src/geometry/Bounds.js' {
  export { Bounds as default } from 'matter-js';
}
