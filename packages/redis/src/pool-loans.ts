// Borrows connections from a node-redis pool.

export interface Pool<Connection> {
  /** Lends a connection until the result of `use` settles. */
  execute<T>(use: (connection: Connection) => T): Promise<Awaited<T>>;
}

interface Loan<Connection> {
  readonly connection: Promise<Connection>;
  giveBack(): void;
  unanswered: number;
}

/**
 * Commands that are sent together share one borrowed connection, so they keep their order and a burst does not drain
 * the pool. A loan takes no more commands after its first reply, so it ends however busy we are.
 */
export class PoolLoans<Connection> {
  readonly #pool: Pool<Connection>;
  #open: Loan<Connection> | undefined;

  constructor(pool: Pool<Connection>) {
    this.#pool = pool;
  }

  async run<T>(send: (connection: Connection) => Promise<T>): Promise<T> {
    this.#open ??= this.#borrow();
    const loan = this.#open;
    loan.unanswered++;
    try {
      return await send(await loan.connection);
    } finally {
      if (this.#open === loan) this.#open = undefined;
      if (--loan.unanswered === 0) loan.giveBack();
    }
  }

  #borrow(): Loan<Connection> {
    let giveBack!: () => void;
    const ended = new Promise<void>((resolve) => {
      giveBack = resolve;
    });
    const connection = new Promise<Connection>((resolve, reject) => {
      const hold = (lent: Connection): Promise<void> => {
        resolve(lent);
        return ended;
      };
      this.#pool.execute(hold).catch(reject);
    });
    return { connection, giveBack, unanswered: 0 };
  }
}
