import { Injectable, NotFoundException } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { applyPolicy } from 'onefold';
import { Repository } from 'typeorm';
import { Cache } from './cache';
import { Product } from './entities';

@Injectable()
export class ProductsService {
  constructor(
    @InjectRepository(Product) private readonly rows: Repository<Product>,
    private readonly cache: Cache,
  ) {}

  // The key is `product:7`.
  @applyPolicy((self) => self.cache.products, { name: 'product', key: (id) => `${id}` })
  async find(id: number): Promise<Product> {
    const product = await this.rows.findOne({ where: { id }, relations: { maker: true } });
    if (product === null) throw new NotFoundException(`No product ${id}`);
    return product;
  }

  async setPrice(id: number, cents: number): Promise<void> {
    const { affected } = await this.rows.update(id, { cents });
    if (affected === 0) throw new NotFoundException(`No product ${id}`);
    // After the write: the other way round, a read in between would cache the old row again.
    await this.cache.products.invalidate(`product:${id}`);
  }
}
