// Stored lots and their reports.
import {download, get} from './api.js';
import {$, html, sentence} from './dom.js';

const FILES = [['Excel', 'report.xlsx'], ['PDF', 'report.pdf'], ['STDF', 'results.stdf'], ['CSV', 'results.csv']];
const MOST_LISTED = 100;

/** Lists the lots that match the search field. `resume` gives the action that goes on with a lot, if there is one. */
export async function showLots(resume) {
  const search = $('search').value;
  try {
    const lots = await get('lots', {search});
    if (search === $('search').value) {
      $('found').replaceChildren(...lots.map(lot => line(lot, resume(lot))));
      note(!lots.length ? 'No lot was found.' : lots.length === MOST_LISTED ? 'Search to find older lots.' : '');
    }
  } catch (refusal) {
    note(sentence(refusal.message), 'error');
  }
}

function line(lot, resume) {
  const files = FILES.filter(([name]) => name !== 'STDF' || lot.kind === 'INSPECTION');
  return html('tr', {},
    html('td', {}, html('b', {}, lot.id), ' ', lot.simulated && html('span', {class: 'tag'}, 'SIMULATED')),
    html('td', {}, lot.plan),
    html('td', {}, lot.supplier),
    html('td', {}, new Date(lot.last).toLocaleString([], {dateStyle: 'medium', timeStyle: 'short'})),
    [lot.parts, lot.passed, lot.failed].map(count => html('td', {class: 'number'}, count)),
    html('td', {class: 'files'}, files.map(([name, file]) =>
      html('button', {'data-file': file, click: event => save(event.target, lot.id, file)}, name))),
    html('td', {}, resume && html('button', {class: 'resume', click: resume}, 'Test more')));
}

async function save(button, lot, file) {
  button.disabled = true;
  note('Writing the report…');
  try {
    await download(lot, file);
    note('');
  } catch (refusal) {
    note(sentence(refusal.message), 'error');
  }
  button.disabled = false;
}

function note(text, kind = 'quiet') {
  Object.assign($('lots-note'), {textContent: text, className: kind});
}
