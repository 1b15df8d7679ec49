// Everything on the page is built here from nodes and text, never from markup, so users' text stays text.

export const $ = id => document.getElementById(id);

export const html = (tag, attributes, ...children) => fill(document.createElement(tag), attributes, children);

export const svg = (tag, attributes, ...children) =>
  fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') {
      element.addEventListener(name, value);
    } else {
      element.setAttribute(name, value);
    }
  }
  element.append(...children.flat().filter(child => child || child === 0));
  return element;
}

/** The server's messages are worded to follow "rowcall: ". A name such as psu1 keeps its spelling. */
export const sentence = text => text.replace(/^[a-z](?=[a-z]* )/, first => first.toUpperCase());

/** A sign for each verdict, so that none rests on colour. */
export const SIGNS = {PASS: '✔', FAIL: '✖', MARGINAL: '▲', ERROR: '⚠', INFO: '•', NOT_RUN: '–', SKIPPED: '–'};
