export {
  FlightTimeoutError,
  InvalidationError,
  LockError,
  RemoteError,
  SelfWaitError,
} from './errors.ts';
