/**
 * A pattern that finds the files which may call a function, without parsing them. It matches the
 * name before `(`, and also before a comment, since PHP allows one between the two.
 */
export function callSearchPattern(name: RegExp): RegExp {
  return new RegExp(`(?:${name.source})\\s*(?:[(#]|/[*/])`, 'i');
}
