import type { Method, Relation, Rule } from './rule.js';

/** The key carries a version because the rule runs in the walk of whichever copy of the package meets it. */
const PLAN = /* @__PURE__ */ Symbol.for('lawful.plan.3');

/** Gives the rule that does a method's job under a relation. */
export interface Plan {
  (relation: Relation): Rule;
  /** Whether the rule compares all that a collection holds, and so is its state too. */
  readonly isForContainer?: boolean;
  /** Whether the rule applies the paths of the relation that it is given. */
  readonly takesPaths?: boolean;
}

/** Marks Equatable methods of our own making. The walk runs their rule instead, which costs no stack. */
export function attachPlan(methods: readonly Method[], plan: Plan): void {
  // The walk recognises a cycle by its rule, so each relation must get the same one every time.
  const rules = new WeakMap<Relation, Rule>();
  const cached: Plan = (relation) => {
    let rule = rules.get(relation);
    if (rule === undefined) rules.set(relation, (rule = plan(relation)));
    return rule;
  };
  for (const method of methods) Object.defineProperty(method, PLAN, { value: Object.assign(cached, plan) });
}

export function planOf(method: Method): Plan | undefined {
  return (method as { [PLAN]?: Plan })[PLAN];
}
