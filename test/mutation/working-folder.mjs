// Stryker runs the tests in threads, which cannot change the working folder. The command only asks which it is.
let folder = process.cwd();
process.cwd = () => folder;
process.chdir = (other) => void (folder = other);
