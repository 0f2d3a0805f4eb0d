// The second argument of React's `memo`. To render too often is safe, so it fails only if it never saves a render, or misses one.
import type { ts } from 'ts-morph';
import { describeAnswer } from '../../subject/watchdog.js';
import type { Classes } from '../../find/declarations/classes.js';
import { propsReadBy } from '../../find/declarations/component-props.js';
import { seededDraw } from './choices.js';
import { copyOf, listOfKeys, sensitivitiesTo } from './equalities.js';
import { membersOf, shapeOf, type Shape } from './shapes.js';
import { Trial, type Trials } from './trial.js';
import { isUnknown, witnessesOf, type Breach, type Outcome } from './witnesses.js';

/** The first is for a prop whose type is not known. By custom, a component reads the others once. */
const CALLBACK_NAME = /^(?:on|set|handle)[A-Z]|^dispatch$/;
const STEADY_NAME = /Ref$|^(?:initial|default)[A-Z]/;
const STEADY_TYPE = /^(?:React\.)?(?:\w*Ref(?:Object)?<|(?:HTML|SVG)\w*Element\b)/;

/** Whether a prop is there to be called or held, rather than shown: a callback, a record of them, a ref or an element. */
function isHandle(classes: Classes, key: string, member: ts.Symbol | undefined): boolean {
  const { checker, ts } = classes.compiler;
  const shapeIn = (symbol: ts.Symbol | undefined): Shape =>
    shapeOf(classes, symbol ? checker.getNonNullableType(checker.getTypeOfSymbol(symbol)) : checker.getAnyType());
  const shape = shapeIn(member);
  const written = (member?.valueDeclaration as ts.PropertySignature | undefined)?.type?.getText() ?? '';
  if (shape.kind === 'function' || STEADY_NAME.test(key) || STEADY_TYPE.test(written)) return true;
  if (shape.kind !== 'record') return shape.kind === 'open' && CALLBACK_NAME.test(key);
  const parts = [...membersOf(shape.type).values()];
  const callbacks = parts.filter((part) => !(part.flags & ts.SymbolFlags.Method) && shapeIn(part).kind === 'function');
  return 2 * callbacks.length > parts.length;
}

function refusalOfSameProps(trials: Trials, scenes: number): Outcome {
  let refused: Breach['witnesses'] | undefined;
  let threw: Breach | undefined;
  for (let round = 0; round < scenes; round++) {
    const trial = new Trial(trials, seededDraw(trials.site.seed, round));
    const props = trial.valueAt(0)?.value;
    const reply = Object(props) === props ? trial.ask(props, copyOf(props as object)) : undefined;
    if (reply === undefined) continue;
    if ('error' in reply) {
      threw ??= { law: 'consistent', kind: 'breach-in-use', message: `It ${describeAnswer(reply)}.`, witnesses: [] };
      continue;
    }
    if (reply.value) return [];
    refused ??= witnessesOf(trial, { a: props });
  }
  const message =
    'It never accepts the same props, such as a, so the component renders whenever they are the same. Return true if they are equal.';
  return refused
    ? [{ law: 'reflexive', kind: 'broken', message, witnesses: refused }]
    : { kind: 'no-answer', breaches: threw ? [threw] : [] };
}

export function searchMemo(trials: Trials, scenes: number, ignored: readonly unknown[]): Outcome {
  const { classes, site, type } = trials;
  const { checker } = classes.compiler;
  const refusal = refusalOfSameProps(trials, scenes);
  if (isUnknown(refusal) || refusal.length > 0) return refusal;
  const read = site.use.call && propsReadBy(classes.compiler, site.use.call);
  if (read === undefined) {
    const message = 'The source of the component was not found, so no prop could be missed. Declare it as a function.';
    return [{ law: 'distinct', kind: 'untried', message, witnesses: [] }];
  }
  const branches = (type.isUnion() ? type.types : [type]).map((one) => checker.getApparentType(one));
  const members = new Map(branches.flatMap((one) => [...membersOf(one)]));
  const passedOn = read.passesOn ? [...members.keys()].filter((key) => !read.withheld.includes(key)) : [];
  const keys = [...new Set([...read.keys, ...passedOn])].filter((key) => !ignored.includes(key));
  const isCallback = (key: string): boolean => isHandle(classes, key, members.get(key));

  const accepted = sensitivitiesTo(trials, keys).filter((one) => one.accepted);
  const breachOf = (props: typeof accepted, kind: Breach['kind'], message: (names: string) => string): Breach[] => {
    const ignorable = props.map(({ key }) => key);
    return props[0]?.accepted
      ? [{ law: 'distinct', kind, message: message(listOfKeys(ignorable)), witnesses: props[0].accepted, ignorable }]
      : [];
  };
  const whole = accepted.filter(({ isEverNoticed }) => !isEverNoticed);
  return [
    ...breachOf(
      whole.filter(({ key }) => !isCallback(key)),
      'overlooked',
      (names) =>
        `It overlooks ${names}, which the component uses: a and b are alike in all else, and the component keeps showing the old value. Compare it.`,
    ),
    ...breachOf(
      whole.filter(({ key }) => isCallback(key)),
      'breach-in-use',
      (names) =>
        `It overlooks ${names}, so the component may keep an old callback or handle. Compare it, unless it never changes.`,
    ),
    ...breachOf(
      accepted.filter(({ isEverNoticed }) => isEverNoticed),
      'breach-in-use',
      (names) =>
        `It accepts some changes to ${names}. Compare it whole, unless the component uses only the part that is compared.`,
    ),
  ];
}
