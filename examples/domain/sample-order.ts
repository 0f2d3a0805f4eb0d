import { CountryCode } from './country-code.js';
import { Money } from './money.js';
import type { Order } from './order.js';

export function sampleOrder(changes: Partial<Order> = {}): Order {
  return {
    shipTo: new CountryCode('AR'),
    currency: 'EUR',
    lines: [
      { sku: 'tea', quantity: 2, price: new Money(450, 'EUR') },
      { sku: 'pot', quantity: 1, price: new Money(1250, 'EUR') },
    ],
    tags: ['web', 'gift'],
    ...changes,
  };
}
