// How a response is written to a stream log. Every release must be able to read it.

import type { Serializer } from '@onefold/values';
import type { Head } from './response.ts';

const encoder = new TextEncoder();
const strictDecoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
/** Keeps a call's arguments within the stack. */
const BYTES_PER_CALL = 8192;
/** Each chunk takes a few bytes besides its own. */
const WITH_FRAMING = 1.02;

function toBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += BYTES_PER_CALL) {
    binary += String.fromCharCode(...bytes.subarray(at, at + BYTES_PER_CALL));
  }
  return btoa(binary);
}

/** A chunk of a body is `t` and its text, or else `b` and base64. Nothing else of its buffer is written. */
export const BODY_CHUNKS: Serializer = {
  serialize(chunk) {
    try {
      return `t${strictDecoder.decode(chunk as Uint8Array)}`;
    } catch {
      return `b${toBase64(chunk as Uint8Array)}`;
    }
  },
  deserialize(text) {
    if (text[0] === 't') return encoder.encode(text.slice(1));
    if (text[0] === 'b') return Uint8Array.from(atob(text.slice(1)), (byte) => byte.charCodeAt(0));
    throw new TypeError('a chunk of a response is damaged');
  },
};

/** About what a body will take in the log, going by its Content-Length. 0 if there is no telling. */
export function expectedSize({ hasBody, headers }: Head): number {
  const fields = new Headers(headers);
  const length = (hasBody && Number(fields.get('content-length'))) || 0;
  const isText = /^text\/|json|xml|javascript/i.test(fields.get('content-type') ?? '');
  return length * (isText ? 1 : 4 / 3) * WITH_FRAMING;
}

/** Without the URL, which can hold a secret, and which the reader has. */
export function encodeHead({ status, statusText, type, headers, hasBody, sentAt }: Head): string {
  return JSON.stringify({ status, statusText, type, headers, hasBody, sentAt });
}

export function decodeHead(text: string): Head {
  const { status, statusText, type, headers, hasBody, sentAt } = JSON.parse(text);
  const types = [status, statusText, type, hasBody, sentAt].map((field) => typeof field).join();
  if (types !== 'number,string,string,boolean,number' || !Array.isArray(headers)) {
    throw new TypeError('the head of a response is damaged');
  }
  return {
    status,
    statusText,
    type,
    headers: [...new Headers(headers)],
    hasBody,
    sentAt,
    url: '',
    redirected: false,
  };
}
