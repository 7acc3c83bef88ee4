/** A file that is sound, but that we cannot or will not read. Any other error means that it is damaged. */
export class Refusal extends Error {}
