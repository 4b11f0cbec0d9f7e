import 'pixi-arcade/runner';

document.body.innerHTML = '<pixi-runner seed="plain" time-limit="4" style="width: 400px"></pixi-runner>';
