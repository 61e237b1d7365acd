/** A call graph as callgraph.json holds it. Names are text here, not bytes. */

/** One call. All fields but the last two are those of ineersa/call-graph. */
export interface CallEdge {
  /** Empty outside a class. */
  callerClass: string;
  callerMember: string;
  callerKind: string;
  /** The class that declares the method; failing that, the type that the call is on. */
  calleeClass: string;
  calleeMember: string;
  calleeKind: string;
  callType: string;
  file: string;
  line: number;
  unresolved: boolean;
  /** The class that the call is on, which may only inherit the method. Empty if it is unknown. */
  receiverClass: string;
  /** The callee is PHP's own, or a library's. */
  external: boolean;
}

/** A method or function of the project, called or not. */
export interface DeclaredFunction {
  class: string;
  member: string;
  file: string;
  line: number;
  /** The classes and interfaces whose method of this name it overrides. */
  overrides: string[];
}

export interface CallGraph {
  edges: CallEdge[];
  declarations: DeclaredFunction[];
}

/** The member of a caller that is in no method or function. */
export const TOP_LEVEL = '{global}';

/** One end of a call. */
export interface Endpoint {
  class: string;
  member: string;
}

/** Code at the top of a file goes by the file's name, so that files stay apart. */
export function callerOf({ callerClass, callerMember, file }: CallEdge): Endpoint {
  const isFile = callerClass === '' && callerMember === TOP_LEVEL && file !== '';
  return { class: callerClass, member: isFile ? `{${file}}` : callerMember };
}

export function calleeOf({ calleeClass, calleeMember }: CallEdge): Endpoint {
  return { class: calleeClass, member: calleeMember };
}

export function nameOf(end: Endpoint): string {
  if (end.class !== '') return `${end.class}::${end.member}`;
  return end.member.startsWith('{') ? end.member : `${end.member}()`;
}

export function placeOf({ file, line }: { file: string; line: number }): string {
  return file === '' ? '' : `${file}:${line}`;
}

const QUALIFIED_NAME = /^[\w\\\u0080-\uffff]+(?:@anonymous.*)?$/;

/** A type such as `array<App\User>`, or a file, is in no namespace. */
export function splitName(name: string): { namespace: string; short: string } {
  const cut = QUALIFIED_NAME.test(name) ? name.replace(/@.*/, '').lastIndexOf('\\') : -1;
  return { namespace: name.slice(0, Math.max(cut, 0)), short: name.slice(cut + 1) };
}
