// Real packages in lifted code. The marks are those of sorts.ts.
import dayjs from 'dayjs';
import utc from 'dayjs/plugin/utc.js';
import _ from 'lodash';
import { debounce, isEqual } from 'lodash-es';
import semver from 'semver';
import type { Task } from './sorts.js';

dayjs.extend(utc);

export const sorted = (tasks: Task[], versions: string[]) => [
  tasks.toSorted((a, b) => dayjs.utc(a.createdAt).diff(dayjs.utc(b.createdAt))), // passes: the plugin is set up
  tasks.toSorted((a, b) => (dayjs(a.createdAt).isAfter(b.createdAt) ? 1 : 0)), // fails
  versions.toSorted((a, b) => semver.compare(a, b)), // passes: a version is one that parses
  versions.toSorted((a, b) => Number(semver.gt(a, b))), // fails
  tasks.toSorted((a, b) => (_.delay(() => process.exit(1), 0), a.rank - b.rank)), // skipped: it starts a timer
  tasks.toSorted((a, b) => (debounce(() => process.exit(1))(), a.rank - b.rank)), // skipped
];

export const unique = (tasks: Task[]) => [
  _.uniqWith(tasks, (a, b) => isEqual(a.owner, b.owner)), // passes: the package is an ES module
  _.uniqWith(tasks, (a, b) => _.startsWith(a.title, b.title)), // fails
];
