import { Body, Controller, Get, HttpCode, Param, ParseIntPipe, Patch } from '@nestjs/common';
import { ProductsService } from './products.service';

@Controller('products')
export class ProductsController {
  constructor(private readonly products: ProductsService) {}

  @Get(':id')
  async find(@Param('id', ParseIntPipe) id: number) {
    const product = await this.products.find(id);
    return { label: product.label(), cents: product.cents, updatedAt: product.updatedAt };
  }

  @Patch(':id')
  @HttpCode(204)
  setPrice(@Param('id', ParseIntPipe) id: number, @Body('cents', ParseIntPipe) cents: number) {
    return this.products.setPrice(id, cents);
  }
}
