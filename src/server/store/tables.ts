import type { Kysely } from 'kysely';
import type { Platform } from '../../lms/lti/platform.ts';

// Both databases hold the same plain types: times are ISO text in UTC, flags are 0 or 1, and structures are JSON text.

export type SecretKind = 'setup' | 'invite' | 'reset' | 'session' | 'api' | 'link' | 'launch' | 'register';

export interface Tables {
  settings: { name: string; value: string };
  instructors: { id: string; email: string; name: string; password: string; admin: number; created: string };
  courses: { id: string; instructor_id: string; title: string; lang: string; time_zone: string; created: string };
  /** `code` is the id in the class list. */
  students: {
    id: string;
    course_id: string;
    code: string;
    name: string;
    lang: string | null;
    /** The language that the student last chose for their pages. */
    page_lang: string | null;
    lms: string;
    place: number;
  };
  secrets: {
    hash: string;
    kind: SecretKind;
    instructor_id: string | null;
    student_id: string | null;
    label: string;
    created: string;
    expires: string | null;
  };
  /** `revision` counts the changes of its problems. */
  assignments: {
    id: string;
    course_id: string;
    bank: string;
    seed: string;
    lang: string;
    revision: number;
    rules: string;
    created: string;
  };
  extensions: { assignment_id: string; student_id: string; due: string | null; attempts: number };
  /** One student's problems as issued. Whatever changes their work takes this row's lock first. */
  sheets: { id: string; assignment_id: string; student_id: string; revision: number; touched: string };
  /** Apart from `sheets`, so that taking the lock does not rewrite them. */
  variants: { sheet_id: string; variants: string };
  drafts: { sheet_id: string; problem: number; typed: string; saved: string };
  /** The solutions that a student has been shown. */
  reveals: { sheet_id: string; problem: number; created: string };
  submissions: {
    sheet_id: string;
    problem: number;
    number: number;
    source: 'web' | 'paper';
    request_key: string;
    lang: string;
    parts: string;
    created: string;
  };
  /** `answer` is the fingerprint of the text that the decision is about. */
  decisions: { sheet_id: string; question: string; answer: string; hundredths: number; note: string };
  prints: {
    id: string;
    assignment_id: string;
    state: 'waiting' | 'running' | 'done' | 'failed';
    /** Names the process that is printing, which holds the job until `lease`. */
    claim: string;
    lease: string;
    tries: number;
    percent: number;
    students: number;
    fault: string;
    created: string;
  };
  print_chunks: { print_id: string; claim: string; file: string; place: number; data: Uint8Array };
  rates: { bucket: string; ends: string; hits: number };
  /** `trusts_ids` is whether its students' ids may be matched with class lists. */
  lti_platforms: Platform & { id: string; trusts_ids: number; created: string };
  lti_deployments: { platform_id: string; deployment: string; admitted: number };
  lti_tickets: { hash: string; content: string; expires: string };
  lti_instructors: { issuer: string; sub: string; instructor_id: string };
  lti_students: { course_id: string; issuer: string; sub: string; student_id: string };
  lti_links: { platform_id: string; context: string; link: string; assignment_id: string };
  lti_scores: {
    id: string;
    platform_id: string;
    assignment_id: string;
    student_id: string;
    sub: string;
    line_item: string;
    /** Counts the changes of the marks. */
    version: number;
    /** `idle` has no marks yet, and `held` has marks that the student may not see. */
    state: 'idle' | 'held' | 'waiting' | 'sent' | 'refused';
    due: string;
    tries: number;
    claim: string;
    lease: string;
    /** What the platform is known to have. */
    sent: string;
    fault: string;
  };
}

/** The database, or a transaction in it. */
export type Store = Kysely<Tables>;
