/**
 * Finds the texts that may call a function of this name, without parsing them. A comment can stand
 * before the parenthesis, so one that follows the name counts too.
 */
export function callSearchPattern(name: RegExp): RegExp {
  return new RegExp(`(?:${name.source})\\s*(?:[(#]|/[*/])`, 'i');
}
