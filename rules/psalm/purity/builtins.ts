/** PHP's own functions that certainly have a side effect. Any other is of unknown purity. */

import { type Call, keywordValue, type Node } from '#syntax';
import type { Effect } from './effect.ts';

const DOES_IO = 'does I/O';
const MEMORY_STREAM = /^php:\/\/(?:memory|temp)/i;

/** Each key completes a message: "calls time(), which reads the clock". */
const FUNCTIONS_BY_EFFECT = {
  prints: 'printf vprintf var_dump debug_zval_dump debug_print_backtrace readfile fpassthru flush',
  'is random': `rand mt_rand random_int random_bytes lcg_value uniqid shuffle str_shuffle array_rand
    openssl_random_pseudo_bytes`,
  'reads the clock': 'time microtime hrtime gettimeofday',
  waits: 'sleep usleep time_nanosleep time_sleep_until',
  [DOES_IO]: `fopen fclose fread fgets fgetc fgetcsv fscanf fwrite fputs fputcsv fprintf vfprintf
    fflush flock fseek ftruncate rewind file file_get_contents file_put_contents copy rename unlink
    mkdir rmdir touch chmod chown chgrp link symlink tempnam tmpfile move_uploaded_file opendir
    readdir scandir glob readline stream_get_contents stream_copy_to_stream stream_socket_client
    stream_socket_server fsockopen curl_exec curl_multi_exec mail syslog error_log mysqli_query
    pg_query apcu_store apcu_add apcu_delete`,
  'runs a program': 'exec system passthru shell_exec popen proc_open pcntl_fork pcntl_exec',
  'changes global state': `header header_remove setcookie setrawcookie session_start session_destroy
    session_regenerate_id session_write_close session_unset define putenv ini_set ini_restore chdir
    srand mt_srand set_time_limit date_default_timezone_set set_include_path class_alias
    register_shutdown_function spl_autoload_register spl_autoload_unregister set_exception_handler`,
};

const EFFECT_DESCRIPTIONS = new Map(
  Object.entries(FUNCTIONS_BY_EFFECT).flatMap(([description, names]) =>
    names.split(/\s+/).map((name) => [name, description] as const),
  ),
);

/** The functions that call a callback before they return, with the position of that argument. */
export const CALLBACK_POSITIONS: ReadonlyMap<string, number> = new Map([
  ...['array_map', 'call_user_func', 'call_user_func_array'].map((name) => [name, 0] as const),
  ...`array_filter array_reduce array_walk array_walk_recursive array_find array_find_key array_any
    array_all usort uasort uksort preg_replace_callback`
    .split(/\s+/)
    .map((name) => [name, 1] as const),
]);

const INPUT_EFFECTS = ['is random', 'reads the clock'];
const FILE_READERS = ['file', 'file_get_contents', 'glob', 'scandir'];

/**
 * `call` is undefined if the function is passed as a callback, as in `array_map('unlink', $paths)`.
 */
export function effectOfBuiltin(node: Node, name: string, call?: Call): Effect | undefined {
  const description = describeEffectOf(name, call);
  if (!description) return undefined;
  const isInput = INPUT_EFFECTS.includes(description) || FILE_READERS.includes(name);
  return {
    kind: isInput ? 'input' : 'external',
    node,
    description: `calls ${name}(), which ${description}`,
  };
}

/**
 * Writing to `php://memory` or `php://temp` is no side effect. It is not known which calls use that
 * stream, so a function that names one has all its I/O ignored.
 */
export function withoutBufferedIo(nodes: Node[], effects: Effect[]): Effect[] {
  const opensMemoryStream = nodes.some(
    (node) => node.kind === 'string' && MEMORY_STREAM.test(node.value),
  );
  return opensMemoryStream
    ? effects.filter(({ description }) => !description.endsWith(DOES_IO))
    : effects;
}

/** `print_r($a, true)` returns its text, and `date($format, $time)` does not read the clock. */
function describeEffectOf(name: string, call?: Call): string | undefined {
  const second = call?.arguments.items[1];
  const hasPlainArguments = call?.arguments.items.every(({ name, isSpread }) => !name && !isSpread);
  if (name === 'print_r' || name === 'var_export')
    return hasPlainArguments && (!second || keywordValue(second.value) === false)
      ? 'prints'
      : undefined;
  if (name === 'date' || name === 'gmdate')
    return hasPlainArguments && !second ? 'reads the clock' : undefined;
  return EFFECT_DESCRIPTIONS.get(name);
}
