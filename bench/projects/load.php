<?php

/**
 * Prints, as JSON, whether PHP can load each class under a folder: "file class" to true or false.
 * Only declarations are evaluated, so the project needs no autoloader and none of its scripts run.
 * Usage: php load.php FOLDER
 */

declare(strict_types=1);

require __DIR__ . '/declarations.php';

function isDeclared(string $name): bool
{
    return class_exists($name, false) || interface_exists($name, false) || trait_exists($name, false);
}

/**
 * Loads one class after another, and writes a "1" for each. A class that fails may end the process,
 * so it gets its "0" from the caller. Returns early where a name is taken by another declaration.
 *
 * @param list<Declaration> $queue
 * @param array<string, Declaration> $byName
 * @param resource $results
 */
function loadInTurn(array $queue, array $byName, $results): void
{
    $loaded = [];
    $load = function (Declaration $declaration) use (&$loaded): void {
        eval($declaration->code);
        $loaded[strtolower($declaration->name)] = $declaration;
    };
    spl_autoload_register(function (string $name) use ($byName, $load): void {
        if (isset($byName[strtolower($name)])) {
            $load($byName[strtolower($name)]);
        }
    });
    foreach ($queue as $declaration) {
        $present = $loaded[strtolower($declaration->name)] ?? null;
        if ($present !== null && $present !== $declaration) {
            return;
        }
        try {
            $present ?? $load($declaration);
            fwrite($results, isDeclared($declaration->name) ? '1' : '0');
        } catch (Throwable) {
            fwrite($results, '0');
        }
    }
}

$byName = [];
$own = [];
foreach (declarationsUnder($argv[1]) as $declaration) {
    $byName[strtolower($declaration->name)] ??= $declaration;
    if (!str_starts_with($declaration->file, 'vendor/')) {
        $own[] = $declaration;
    }
}

error_reporting(0);
$outcomes = '';
while (strlen($outcomes) < count($own)) {
    [$reader, $writer] = stream_socket_pair(STREAM_PF_UNIX, STREAM_SOCK_STREAM, 0);
    if (pcntl_fork() === 0) {
        loadInTurn(array_slice($own, strlen($outcomes)), $byName, $writer);
        exit(0);
    }
    fclose($writer);
    $outcomes .= stream_get_contents($reader);
    pcntl_wait($status);
    $outcomes .= $status === 0 ? '' : '0';
}

$report = [];
foreach ($own as $index => $declaration) {
    $report["$declaration->file $declaration->name"] = $outcomes[$index] === '1';
}
echo json_encode($report, JSON_FORCE_OBJECT | JSON_INVALID_UTF8_SUBSTITUTE);
