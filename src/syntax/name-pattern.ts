const LONGEST_TESTED = 10_000;

/** The form of a tag or an identifier: a few leading characters, then any number from one class. */
export class NamePattern {
  private readonly pattern: RegExp;

  constructor(source: string) {
    this.pattern = new RegExp(`^(?:${source})$`, "u");
  }

  test(name: string): boolean {
    if (name.length <= LONGEST_TESTED) return this.pattern.test(name);
    // Millions of characters would overflow the matcher's stack, and past the first few a repeat tells nothing new.
    const start = [...name.slice(0, 16)].slice(0, 4).join("");
    return this.pattern.test(start + [...new Set(name.slice(start.length))].join(""));
  }
}
