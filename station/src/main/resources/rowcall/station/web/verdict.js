// The two things that must read from across the room: the state of the socket, and the verdict.
import {$, html, sentence, SIGNS} from './dom.js';

const RESULTS = {
  PASS: [SIGNS.PASS + ' PASS', ''],
  FAIL: [SIGNS.FAIL + ' FAIL', ''],
  MARGINAL: [SIGNS.MARGINAL + ' MARGINAL', 'Too near a limit to pass.'],
  BENCH_ERROR: [SIGNS.ERROR + ' BENCH\nERROR', 'The part is not rejected. Have the bench checked, then test it again.'],
  INCOMPLETE: ['■ INCOMPLETE', 'No decision. Test this part again.'],
};

const BUSY = {
  TESTING: '⚡ Socket POWERED. Do not touch the part.',
  STOPPING: '⚡ Switching off. Do not touch the part.',
  CONNECTING: 'Switching the instruments off. Do not touch the part.',
};

/** With no state, the station has stopped answering. */
export function showSocket(state) {
  const [kind, text] = !state
    ? ['UNCONFIRMED', '⚠ NO CONNECTION to the station. The socket may be powered: do not touch the part.']
    : [state.socket, {
      IN_USE: BUSY[state.phase],
      UNPOWERED: '○ Socket unpowered. You may change the part.',
      UNCONFIRMED: '⚠ DO NOT TOUCH THE PART. The socket is not confirmed safe. Press STOP to check again.',
    }[state.socket]];
  $('socket').className = kind;
  $('socket').replaceChildren(text, ...(state?.unconfirmed ?? []).map(line => html('small', {}, sentence(line))));
}

/** A refused scan takes the last verdict's place, which would be read as that of the part now in the socket. */
export function showVerdict({part, phase, unconfirmed}, refused) {
  const running = part && !part.result;
  $('question').hidden = refused?.code !== 'repeated';
  $('progress').hidden = !running;
  $('bin').hidden = Boolean(refused) || !part?.bin;
  if (running) {
    const done = part.rows.filter(row => row.verdict).length;
    Object.assign($('progress'), {max: part.rows.length, value: done});
    say('TESTING', phase === 'STOPPING' ? 'STOPPING' : 'TESTING', part.serial,
        `${done} of ${part.rows.length} rows` + (refused ? `. The scan of ${refused.serial} was ignored.` : ''));
  } else if (refused?.code === 'repeated') {
    say('QUESTION', 'RETEST?', refused.message, 'Scan it again to retest it, or scan another part.');
  } else if (refused) {
    say('QUESTION', 'NOT TESTED', refused.serial, sentence(refused.message));
  } else if (part) {
    const [word, advice] = RESULTS[part.result];
    const failing = part.rows.filter(row => row.verdict === 'FAIL').map(row => row.symbol);
    const failed = failing.slice(0, 6).join(', ') + (failing.length > 6 ? ` and ${failing.length - 6} more` : '');
    const remarks = part.remark.split('\n').filter(line => !unconfirmed.includes(line)).map(sentence);
    say(part.result, word, part.serial + (part.attempt > 1 ? ` (attempt ${part.attempt})` : ''),
        [advice, failed && `Failed ${failed}.`, ...remarks].filter(Boolean).join('\n'));
    $('bin').replaceChildren(html('b', {}, 'BIN ' + part.bin.hard), part.bin.name);
  } else {
    say('READY', 'READY', 'Put a part in the socket.', 'Then scan its serial.');
  }
}

function say(kind, word, which, advice) {
  $('verdict').className = kind;
  $('word').textContent = word;
  $('which').textContent = which;
  $('advice').textContent = advice;
}
