import type { Family } from '../../equality/family.js';
import { unreadParts } from '../stand-ins.js';
import { abortSignals } from './abort-signals.js';
import { angular } from './angular.js';
import { autoMocks } from './auto-mocks.js';
import { cryptoKeys } from './crypto-keys.js';
import { domNodes } from './dom-nodes.js';
import { effect } from './effect.js';
import { elements } from './elements.js';
import { emptyPrototypes } from './empty-prototypes.js';
import { events } from './events.js';
import { immerDrafts } from './immer-drafts.js';
import { immutableJs } from './immutable-js.js';
import { fakeDateFormats, intlFormats } from './intl-formats.js';
import { keyedCollections } from './keyed-collections.js';
import { mimeTypes } from './mime-types.js';
import { mobx } from './mobx.js';
import { observableCollections } from './observable-collections.js';
import { ormRows } from './orm-rows.js';
import { signals } from './signals.js';
import { svelteCollections, svelteRunes } from './svelte.js';
import { vueRefs } from './vue-refs.js';
import { webBodies } from './web-bodies.js';

/** The families that only the matchers have. The first that gives a view decides. */
export const TEST_FAMILIES: readonly Family[] = [
  autoMocks,
  unreadParts,
  keyedCollections,
  elements,
  domNodes,
  events,
  webBodies,
  abortSignals,
  cryptoKeys,
  intlFormats,
  fakeDateFormats,
  mimeTypes,
  ormRows,
  immutableJs,
  effect,
  immerDrafts,
  mobx,
  vueRefs,
  angular,
  signals,
  svelteRunes,
  svelteCollections,
  observableCollections,
  emptyPrototypes,
];
