import { domNodes } from './dom-nodes.js';
import { effect } from './effect.js';
import { elements } from './elements.js';
import { emptyPrototypes } from './empty-prototypes.js';
import { immutableJs } from './immutable-js.js';
import { observableCollections } from './observable-collections.js';
import { ormRows } from './orm-rows.js';
import type { Family } from './view.js';
import { webBodies } from './web-bodies.js';

/** The first that gives a view decides. */
export const FAMILIES: readonly Family[] = [
  elements,
  domNodes,
  webBodies,
  ormRows,
  immutableJs,
  effect,
  observableCollections,
  emptyPrototypes,
];
