import {html, svg} from './dom.js';

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [360, 230, 50, 346, 8, 196];
const STYLES = 4;

/** A curve of the API as a figure. Its series differ in their dashes as well as in colour. */
export function plot(curve) {
  const x = axis(curve.series.flatMap(series => series.x), LEFT, RIGHT);
  const y = axis(curve.series.flatMap(series => series.y), BOTTOM, TOP);
  const drawn = curve.series.map((series, index) => svg('g', {class: 'series s' + index % STYLES},
    svg('polyline', {points: series.x.map((value, i) => `${x.at(value)},${y.at(series.y[i])}`).join(' ')}),
    curve.kind === 'SEARCH' && series.x.map((value, i) => svg('circle', {cx: x.at(value), cy: y.at(series.y[i]), r: 2}))));
  const legend = curve.series.map((series, index) => series.name && html('span', {},
    svg('svg', {class: 'key series s' + index % STYLES, viewBox: '0 0 24 8'}, svg('polyline', {points: '0,4 24,4'})),
    series.name));
  return html('figure', {},
    html('figcaption', {}, html('span', {}, curve.title), legend),
    svg('svg', {viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: 'img', 'aria-label': curve.title},
      x.ticks.map(tick => svg('g', {},
        svg('line', {x1: x.at(tick), x2: x.at(tick), y1: TOP, y2: BOTTOM}),
        svg('text', {x: x.at(tick), y: BOTTOM + 14}, String(tick)))),
      y.ticks.map(tick => svg('g', {},
        svg('line', {x1: LEFT, x2: RIGHT, y1: y.at(tick), y2: y.at(tick)}),
        svg('text', {class: 'left', x: LEFT - 4, y: y.at(tick) + 4}, String(tick)))),
      svg('text', {x: (LEFT + RIGHT) / 2, y: HEIGHT - 4}, curve.xLabel),
      svg('text', {transform: `translate(11 ${(TOP + BOTTOM) / 2}) rotate(-90)`}, curve.yLabel),
      drawn));
}

/** Maps values to pixels, with ticks at 1, 2 or 5 times a power of ten. */
function axis(values, from, to) {
  let [low, high] = [Math.min(...values), Math.max(...values)];
  if (!(high - low > 1e-9 * Math.abs(high))) {
    [low, high] = values.length ? [low - 1, high + 1] : [0, 1];
  }
  const rough = (high - low) / 5;
  const step = [1, 2, 5, 10].map(n => n * 10 ** Math.floor(Math.log10(rough))).find(size => size >= rough);
  const [first, last] = [Math.floor(low / step), Math.ceil(high / step)];
  return {
    ticks: Array.from({length: last - first + 1}, (_, i) => Number(((first + i) * step).toPrecision(12))),
    at: value => from + (to - from) * (value / step - first) / (last - first),
  };
}
