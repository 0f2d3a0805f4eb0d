export class Server extends Map {}

throw new Error('A file without a subject must not be loaded.');
