// Both comparisons are wrong on purpose.
interface Task {
  title: string;
  rank: number;
}

const tasksEqual = (a: Task, b: Task) => a.title === b.title;

export const byUrgency = (tasks: Task[]) => tasks.toSorted((a, b) => (a.rank > b.rank ? 1 : 0));
export const isListed = (task: Task, tasks: Task[]) => tasks.some((other) => tasksEqual(task, other));
