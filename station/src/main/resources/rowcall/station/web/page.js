// Follows the station's state and sends the operator's actions. The station holds everything that matters.
import {get, post} from './api.js';
import {$, html, sentence} from './dom.js';
import {showLots} from './lots.js';
import {showRows} from './rows.js';
import {showTally} from './tally.js';
import {showSocket, showVerdict} from './verdict.js';

/** A scanner that fires twice has not answered the question of a retest. */
const DOUBLE_SCAN_MS = 1000;
const SCREENS = ['login', 'setup', 'bench', 'lots'];

let state = null;
let plans = [];
let online = false;
let locked = false;
let browsing = false;
/** The scan that the station did not take: {serial, code, message, time}. */
let refused = null;

const pause = ms => new Promise(resolve => setTimeout(resolve, ms));

async function follow() {
  for (;;) {
    try {
      if (!online) {
        offerPlans(await get('plans'));
      }
      // A browser has six connections for all its tabs. Hidden ones hold none open, which leaves one for Stop.
      const waiting = online && !document.hidden;
      const next = await get('state', waiting ? {after: state.version} : {}, AbortSignal.timeout(15_000));
      state = online ? state : null;
      [online, locked] = [true, false];
      take(next);
      await pause(document.hidden ? 500 : 50);
    } catch (refusal) {
      [online, locked] = [false, refusal.code === 'token'];
      show();
      await pause(1000);
    }
  }
}

function take(next) {
  if (state && next.version < state.version) {
    return;
  }
  const key = ({lot, part}) => JSON.stringify([lot?.id, part?.serial, part?.attempt, part?.result]);
  if (state && key(next) !== key(state)) {
    refused = null;
  }
  if (next.lot && next.lot.plan !== state?.lot?.plan) {
    offerDefects(plans.find(plan => plan.name === next.lot.plan)?.defects ?? []);
  }
  state = next;
  show();
}

function show() {
  const screen = locked ? 'login' : browsing ? 'lots' : !state ? null : state.lot ? 'bench' : 'setup';
  const entered = screen && $(screen).hidden;
  SCREENS.forEach(name => $(name).hidden = name !== screen);
  $('show-bench').setAttribute('aria-current', !browsing);
  $('show-lots').setAttribute('aria-current', browsing);
  $('simulated').hidden = !state?.simulated;
  $('context').textContent = state?.lot ? `${state.lot.plan} · Lot ${state.lot.id} · ${state.lot.operator}` : '';
  $('socket').hidden = locked;
  showSocket(online ? state : null);
  if (state?.lot) {
    showVerdict(state, refused);
    showRows(state.lot, refused && state.part?.result ? null : state.part);
    showTally(state.lot);
    $('close').disabled = state.phase !== 'IDLE';
  }
  if (entered) {
    $({login: 'token', setup: 'lot', bench: 'serial', lots: 'search'}[screen]).focus();
  }
}

function offerPlans(offered) {
  plans = offered;
  const chosen = $('plan').value;
  // With several plans, none is chosen for the operator: the wrong one can damage a part.
  $('plan').replaceChildren(
    ...plans.length > 1 ? [html('option', {value: ''}, 'Choose the part number…')] : [],
    ...plans.map(plan => html('option', {value: plan.name}, [plan.name, plan.title].filter(Boolean).join(': '))));
  if (plans.some(plan => plan.name === chosen)) {
    $('plan').value = chosen;
  }
}

function offerDefects(defects) {
  $('defect').hidden = !defects.length;
  $('defect').replaceChildren(
    html('option', {value: ''}, 'Training: add no defect'),
    ...defects.map(defect => html('option', {value: defect.name}, `${defect.name} (${defect.meaning})`)));
}

async function test(serial, retest) {
  try {
    const next = await post('test', {lot: state.lot.id, serial, retest, defect: $('defect').value});
    refused = null;
    $('defect').value = '';
    take(next);
  } catch ({code, message}) {
    refused = {serial, code, message, time: performance.now()};
    show();
  }
}

/** A failure shows in the socket's line, which follows the station. */
const stop = () => post('stop').then(take, () => showSocket(null));

function browse(wanted) {
  browsing = wanted;
  show();
  if (wanted) {
    showLots(resume);
  }
}

function resume(lot) {
  return !state?.lot && lot.kind === 'INSPECTION' && plans.some(plan => plan.name === lot.plan) && (() => {
    $('plan').value = lot.plan;
    $('lot').value = lot.id;
    browse(false);
  });
}

function onSubmit(id, action) {
  $(id).addEventListener('submit', event => {
    event.preventDefault();
    action();
  });
}

onSubmit('login', async () => {
  localStorage.setItem('token', $('token').value);
  $('token').value = '';
  $('login-error').textContent = await get('plans').then(() => '', () => 'That is not the token.');
});

onSubmit('setup', async () => {
  const fields = [...$('setup').elements].filter(field => field.name && field.value)
    .map(field => [field.name, field.type === 'number' ? field.valueAsNumber : field.value]);
  $('open').disabled = true;
  $('setup-error').textContent = '';
  try {
    const next = await post('open', Object.fromEntries(fields));
    localStorage.setItem('operator', next.lot.operator);
    $('setup').reset();
    $('operator').value = next.lot.operator;
    take(next);
  } catch (refusal) {
    $('setup-error').textContent = sentence(refusal.message);
  }
  $('open').disabled = false;
});

onSubmit('scan', () => {
  const serial = $('serial').value.trim();
  const asked = refused?.code === 'repeated' && refused.serial === serial;
  $('serial').value = '';
  if (serial && !(asked && performance.now() - refused.time < DOUBLE_SCAN_MS)) {
    test(serial, asked);
  }
});

$('retest').addEventListener('click', () => test(refused.serial, true));
$('no-retest').addEventListener('click', () => {
  refused = {...refused, code: 'declined', message: 'Scan the next part.'};
  show();
});
$('stop').addEventListener('click', stop);
$('show-bench').addEventListener('click', () => browse(false));
$('show-lots').addEventListener('click', () => {
  $('search').value = '';
  browse(true);
});
$('search').addEventListener('input', () => showLots(resume));
$('close').addEventListener('click', async () => {
  $('search').value = state.lot.id;
  await post('close').then(take, () => {});
  browse(!state.lot);
});

// A scanner types wherever the cursor is and then presses Enter, so the cursor must never rest on a button.
const aim = () => $('bench').hidden || $('serial').focus();
$('defect').addEventListener('change', aim);
document.addEventListener('click', event => event.target.closest('select') || aim());
document.addEventListener('keydown', event => {
  if (event.key === 'Escape') {
    stop();
  } else if (event.key.length === 1 && event.key !== ' ' && !event.ctrlKey && !event.metaKey) {
    aim();
  } else if (event.key === 'Tab' && event.target === $('serial') && $('serial').value) {
    // Some scanners end with Tab.
    event.preventDefault();
    $('scan').requestSubmit();
  }
});

$('operator').value = localStorage.getItem('operator') ?? '';
follow();
