<?php

declare(strict_types=1);

namespace Invoicing\Storage;

final class DiskStore implements Store
{
    public function __construct(private readonly string $folder)
    {
    }

    public function put(string $name, string $contents): void
    {
        file_put_contents("{$this->folder}/{$name}", $contents);
    }
}
