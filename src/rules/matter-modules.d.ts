// matter-js ships types for its bundle alone. Its source modules weigh far less, and have the same shapes.
declare module 'matter-js/src/body/Body.js' {
  export { Body as default } from 'matter-js';
}
declare module 'matter-js/src/collision/Collision.js' {
  export { Collision as default } from 'matter-js';
}
