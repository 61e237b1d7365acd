#!/usr/bin/env php
<?php

// vendor/bin/phplx. It runs the executable of phplx/phplx-<os>-<arch> if that is installed, and else Node.

namespace Phplx;

function platform(): string
{
    $machine = strtolower(php_uname('m'));
    $architectures = ['x86_64' => 'x64', 'amd64' => 'x64', 'aarch64' => 'arm64'];

    return strtolower(PHP_OS_FAMILY) . '-' . ($architectures[$machine] ?? $machine);
}

function executable(): ?string
{
    $name = 'phplx-' . platform() . '/bin/phplx' . (PHP_OS_FAMILY === 'Windows' ? '.exe' : '');
    // Composer's proxy names the vendor folder. This file itself may lie behind a link, outside it.
    $autoload = $GLOBALS['_composer_autoload_path'] ?? null;
    $folder = $autoload === null ? dirname(__DIR__, 2) : dirname($autoload) . '/phplx';
    if (!is_file("$folder/$name")) {
        return null;
    }
    // Some tools that unpack an archive drop the mode.
    if (!is_executable("$folder/$name")) {
        @chmod("$folder/$name", 0755);
    }

    return "$folder/$name";
}

function node(): ?string
{
    foreach (array_filter(explode(PATH_SEPARATOR, (string) getenv('PATH'))) as $folder) {
        $file = $folder . (PHP_OS_FAMILY === 'Windows' ? '/node.exe' : '/node');
        if (@is_file($file) && is_executable($file)) {
            return $file;
        }
    }

    return null;
}

/** @param string[] $command */
function run(array $command): int
{
    // With pcntl, phplx takes this process's place, so that signals reach it directly.
    if (function_exists('pcntl_exec')) {
        @pcntl_exec($command[0], array_slice($command, 1));
    } else {
        $words = PHP_VERSION_ID >= 70400 ? $command : implode(' ', array_map('escapeshellarg', $command));
        $process = @proc_open($words, [STDIN, STDOUT, STDERR], $pipes, null, null, ['bypass_shell' => true]);
        if ($process !== false) {
            return proc_close($process);
        }
    }
    fwrite(STDERR, "error: {$command[0]} cannot be run.\n");

    return 2;
}

$arguments = array_slice($_SERVER['argv'], 1);
if ($executable = executable()) {
    exit(run(array_merge([$executable], $arguments)));
}
if ($node = node()) {
    exit(run(array_merge([$node, dirname(__DIR__) . '/runtime/bin/phplx.js'], $arguments)));
}
fwrite(STDERR, 'error: phplx needs its executable or Node. Run "composer require --dev phplx/phplx-' . platform() . "\", or install Node 20.19 or later.\n");
exit(2);
