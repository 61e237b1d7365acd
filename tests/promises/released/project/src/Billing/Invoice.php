<?php

declare(strict_types=1);

namespace Invoicing\Billing;

use DaveLiddament\PhpLanguageExtensions\Package;

final class Invoice
{
    /** Only the ledger hands out numbers. */
    #[Package]
    public function __construct(
        public readonly int $number,
        public readonly int $cents,
    ) {
    }
}
