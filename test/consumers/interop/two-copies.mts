// Only type-checked: the ESM and the CommonJS declarations name one Equatable.
import type * as Required from 'lawful' with { 'resolution-mode': 'require' };
import { equalNow, type Equatable } from 'lawful';

declare const value: Equatable;
export const sameValue: Required.Equatable = value;
export const checker: Required.Checker<unknown> = equalNow;
