// Both comparisons are wrong on purpose.
type Task = { title: string; rank: number };

export const tasksEqual = (a: Task, b: Task) => a.title === b.title;
export const ranked = (tasks: Task[]) => tasks.sort((a, b) => (a.rank > b.rank ? 1 : 0));
