// How the recipe of one class is prepared to serve as another's argument.
import { build, buildPart } from '../build.js';
import { givenMaker } from '../maker.js';
import { codeOf } from '../print.js';
import { Call, nodesOf, withPartAt, type RecipeNode } from '../recipe.js';
import { safeSteps } from '../safe-steps.js';

/** A Call inside this many others is built once and not varied, so that a chain of classes stays cheap. */
const SETTLED_DEPTH = 2;

export function settled(recipe: Call): Call {
  const depthOf = ({ parent }: RecipeNode): number =>
    parent ? depthOf(parent) + Number(parent.part instanceof Call) : 0;
  const deep = nodesOf(recipe).filter(
    (node) =>
      node.part instanceof Call &&
      node.part.args.length > 0 &&
      node.part.maker.kind !== 'method' &&
      depthOf(node) === SETTLED_DEPTH,
  );
  return deep.reduce((call, { path, part }) => {
    let value: unknown;
    const maker = givenMaker(
      () => (value ??= buildPart(part)),
      () => codeOf(part),
    );
    return (path.at(-1) as number) < 0
      ? call
      : withPartAt(call, path, new Call({ ...maker, makes: (part as Call).maker.makes }));
  }, recipe);
}

/** A builder is of use only when it has been told something. */
export function filled(recipe: Call): Call[] {
  const steps = safeSteps(recipe).filter(({ maker, args }) => maker.kind !== 'read' && args.length > 0);
  const makers = [...new Set(steps.map(({ maker }) => maker))];
  return [0, 1].map((choice) =>
    makers.reduce((call, maker) => {
      const own = steps.filter((step) => step.maker === maker);
      const next = call.followedBy(own[choice] ?? (own[0] as Call));
      return 'value' in build(next) ? next : call;
    }, recipe),
  );
}
