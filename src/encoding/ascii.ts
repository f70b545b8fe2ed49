/** An enum, because the build writes its values in place. A constant would be looked up at each use. */
export enum Ascii {
  lf = 0x0a,
  cr = 0x0d,
  space = 0x20,
  hash = 0x23,
  zero = 0x30,
  at = 0x40,
  underscore = 0x5f,
  tilde = 0x7e,
}
