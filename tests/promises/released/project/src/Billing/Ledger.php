<?php

declare(strict_types=1);

namespace Invoicing\Billing;

use Invoicing\Storage\DiskStore;

final class Ledger
{
    private int $lastNumber = 0;

    public function __construct(private readonly DiskStore $archive)
    {
    }

    public function issue(int $cents): Invoice
    {
        $invoice = new Invoice(++$this->lastNumber, $cents);
        $this->archive->put("{$invoice->number}.json", json_encode($invoice, JSON_THROW_ON_ERROR));

        return $invoice;
    }
}
