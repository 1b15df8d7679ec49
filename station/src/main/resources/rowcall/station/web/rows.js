// The part's rows, and beside them the evidence of the one that is chosen.
import {get} from './api.js';
import {$, html, sentence, SIGNS} from './dom.js';
import {plot} from './plot.js';

const TROUBLE = ['FAIL', 'ERROR', 'MARGINAL'];
const rank = row => TROUBLE.includes(row.verdict) ? TROUBLE.indexOf(row.verdict) : TROUBLE.length;

let shown;

export function showRows(lot, part) {
  const content = JSON.stringify([lot.id, part]);
  if (content === shown) {
    return;
  }
  shown = content;
  const ended = Boolean(part?.result);
  const rows = (part?.rows ?? []).filter(row => row.verdict);
  if (ended) {
    rows.sort((a, b) => rank(a) - rank(b));
  }
  const lines = rows.map(row => html('tr', {class: row.verdict, click: () => ended && choose(row)}, cells(row)));
  const choose = row => {
    lines.forEach((line, i) => line.classList.toggle('chosen', rows[i] === row));
    showEvidence(lot, part, row);
  };
  $('rows').replaceChildren(...lines);
  $('evidence').hidden = true;
  $('table').scrollTop = ended ? 0 : $('table').scrollHeight;
  const troubles = ended ? rows.filter(row => TROUBLE.includes(row.verdict)) : [];
  if (troubles.length) {
    choose(troubles.find(row => row.curves) ?? troubles[0]);
  }
}

function cells(row) {
  const readings = row.readings.filter(reading => reading.text || TROUBLE.includes(reading.verdict));
  const value = reading => [reading.channel, reading.text ? `${reading.text} ${row.unit}` : 'no reading'].join(' ').trim();
  const limits = [...new Set(row.readings.map(reading => reading.limits))];
  return [
    html('td', {class: 'verdict'}, `${SIGNS[row.verdict]} ${row.verdict.replace('_', ' ')}`),
    html('td', {}, html('b', {}, row.symbol), ' ', row.name),
    html('td', {}, readings.flatMap(reading =>
      [html(TROUBLE.includes(reading.verdict) ? 'mark' : 'span', {class: 'reading'}, value(reading)), ' '])),
    html('td', {}, limits.map(text => html('div', {class: 'reading'}, text))),
  ];
}

async function showEvidence(lot, part, row) {
  const remarks = [...new Set(row.readings.map(reading => reading.remark).filter(Boolean))];
  const charts = html('div', {});
  $('evidence').hidden = false;
  $('evidence').replaceChildren(
    html('h2', {}, `${row.symbol} ${row.name}`),
    ...remarks.map(remark => html('p', {class: 'error'}, sentence(remark))),
    charts,
    html('p', {class: 'quiet'}, 'Conditions: ', row.conditions || "the plan's defaults"));
  if (row.curves && part.attempt) {
    try {
      const curves = await get('curves', {lot: lot.id, serial: part.serial, attempt: part.attempt, row: row.number});
      charts.append(...curves.map(plot));
    } catch (refusal) {
      charts.append(sentence(refusal.message));
    }
  }
}
