// The lot so far: its yield, its way through the sample, and the Pareto.
import {$, html} from './dom.js';

const MOST_CAUSES = 6;

/** As in the reports, so that a lot with a failure never shows 100 %. */
const percent = share => share === null ? '–' : (100 * share).toFixed(share > 0.999 && share < 1 ? 3 : 1) + ' %';

export function showTally(lot) {
  const decided = lot.passed + lot.marginal + lot.failed;
  const counts = [
    ['Passed', lot.passed], ['Failed', lot.failed],
    ...[['Marginal', lot.marginal], ['To test again', lot.undecided], ['Retested', lot.retested]].filter(([, n]) => n),
    ...lot.retested ? [['First-pass yield', percent(lot.firstPassYield)]] : [],
  ];
  const rest = lot.pareto.length - MOST_CAUSES;
  $('tally').replaceChildren(html('div', {},
    html('h2', {class: 'pair'}, 'Yield', html('span', {id: 'yield'}, percent(lot.finalYield))),
    counts.map(([name, count]) => html('div', {class: 'pair'}, name, html('b', {}, count))),
    lot.sampling && sample(lot, decided),
    html('h2', {}, 'Most failed rows'),
    !lot.pareto.length && html('p', {class: 'quiet'}, 'None so far.'),
    html('div', {id: 'pareto'}, lot.pareto.slice(0, MOST_CAUSES).flatMap(cause => [
      html('span', {title: cause.name}, cause.symbol),
      html('progress', {max: lot.pareto[0].parts, value: cause.parts, 'aria-hidden': true}),
      html('b', {}, cause.parts)])),
    rest > 0 && html('p', {class: 'quiet'}, `and ${rest} more`),
    // The header says SIMULATED already.
    lot.cautions.filter(text => !text.startsWith('SIMULATED')).map(text => html('p', {class: 'caution'}, text))));
}

function sample({sampling, disposition}, decided) {
  return [
    html('h2', {class: 'pair'}, 'Sample', html('span', {id: 'sample'}, `${decided} of ${sampling.sampleSize}`)),
    html('progress', {max: sampling.sampleSize, value: decided, 'aria-label': 'Sample'}),
    html('p', {id: 'disposition'},
      disposition.decision !== 'INCOMPLETE' && html('b', {class: disposition.decision}, disposition.decision + ' THE LOT'),
      disposition.reason),
  ];
}
