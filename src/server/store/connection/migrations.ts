import {
  type ColumnDefinitionBuilder,
  type CreateIndexBuilder,
  type CreateTableBuilder,
  type Kysely,
  type Migration,
  Migrator,
  sql,
} from 'kysely';
import type { Store } from '../tables.ts';

// A released migration never changes. Add one, and a fixture of the database before it to test/fixtures.

type Builder = CreateTableBuilder<string, string>;

const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();

/** Columns are text and required, unless marked: `name?` may be null, `name#` is an integer, `name>table` a reference. */
function table(db: Kysely<unknown>, name: string, key: string[], columns: string): Builder {
  let builder: Builder = db.schema.createTable(name);
  for (const written of columns.split(' ')) {
    const [, column = '', mark, parent] = /^(\w+)([?#]?)(?:>(\w+))?$/.exec(written) ?? [];
    builder = builder.addColumn(column, mark === '#' ? 'integer' : 'text', (it) => {
      const checked = mark === '?' ? it : required(it);
      return parent ? checked.references(`${parent}.id`).onDelete('cascade') : checked;
    });
  }
  return builder.addPrimaryKeyConstraint(`${name}_key`, key);
}

function index(db: Kysely<unknown>, on: string, ...columns: string[]): CreateIndexBuilder {
  return db.schema
    .createIndex(`${on}_by_${columns.join('_')}`)
    .on(on)
    .columns(columns);
}

function migrationsFor(bytes: 'blob' | 'bytea'): Record<string, Migration> {
  return {
    '001-courses': {
      async up(db: Kysely<unknown>) {
        const steps = [
          table(db, 'settings', ['name'], 'name value'),
          table(db, 'instructors', ['id'], 'id email name password admin# created'),
          index(db, 'instructors', 'email').unique(),
          table(db, 'courses', ['id'], 'id instructor_id>instructors title lang time_zone created'),
          index(db, 'courses', 'instructor_id'),
          table(db, 'students', ['id'], 'id course_id>courses code name lang? page_lang? lms place#'),
          index(db, 'students', 'course_id', 'code').unique(),
          table(
            db,
            'secrets',
            ['hash'],
            'hash kind instructor_id?>instructors student_id?>students label created expires?',
          ),
          index(db, 'secrets', 'instructor_id'),
          index(db, 'secrets', 'student_id'),
          table(db, 'assignments', ['id'], 'id course_id>courses bank seed lang revision# rules created'),
          index(db, 'assignments', 'course_id'),
          table(
            db,
            'extensions',
            ['assignment_id', 'student_id'],
            'assignment_id>assignments student_id>students due? attempts#',
          ),
          table(db, 'sheets', ['id'], 'id assignment_id>assignments student_id>students revision# touched'),
          index(db, 'sheets', 'assignment_id', 'revision', 'student_id').unique(),
          index(db, 'sheets', 'student_id'),
          table(db, 'variants', ['sheet_id'], 'sheet_id>sheets variants'),
          table(db, 'drafts', ['sheet_id', 'problem'], 'sheet_id>sheets problem# typed saved'),
          table(db, 'reveals', ['sheet_id', 'problem'], 'sheet_id>sheets problem# created'),
          table(
            db,
            'submissions',
            ['sheet_id', 'problem', 'number'],
            'sheet_id>sheets problem# number# source request_key lang parts created',
          ),
          table(
            db,
            'decisions',
            ['sheet_id', 'question', 'answer'],
            'sheet_id>sheets question answer hundredths# note',
          ),
          table(
            db,
            'prints',
            ['id'],
            'id assignment_id>assignments state claim lease tries# percent# students# fault created',
          ),
          index(db, 'prints', 'assignment_id').unique(),
          table(
            db,
            'print_chunks',
            ['print_id', 'claim', 'file', 'place'],
            'print_id>prints claim file place#',
          ).addColumn('data', bytes, required),
          table(db, 'rates', ['bucket'], 'bucket ends hits#'),
        ];
        for (const step of steps) await step.execute();
      },
    },
    '002-lti': {
      async up(db: Kysely<unknown>) {
        const steps = [
          table(
            db,
            'lti_platforms',
            ['id'],
            'id name issuer client_id auth_url token_url keys_url trusts_ids# created',
          ),
          index(db, 'lti_platforms', 'issuer', 'client_id').unique(),
          table(db, 'lti_deployments', ['platform_id', 'deployment'], 'platform_id>lti_platforms deployment admitted#'),
          table(db, 'lti_tickets', ['hash'], 'hash content expires'),
          table(db, 'lti_instructors', ['issuer', 'sub'], 'issuer sub instructor_id>instructors'),
          table(db, 'lti_students', ['course_id', 'issuer', 'sub'], 'course_id>courses issuer sub student_id>students'),
          index(db, 'lti_students', 'student_id'),
          table(
            db,
            'lti_links',
            ['platform_id', 'context', 'link'],
            'platform_id>lti_platforms context link assignment_id>assignments',
          ),
          table(
            db,
            'lti_scores',
            ['id'],
            'id platform_id>lti_platforms assignment_id>assignments student_id>students sub line_item version# state due tries# claim lease sent fault',
          ),
          index(db, 'lti_scores', 'platform_id', 'line_item', 'sub').unique(),
          index(db, 'lti_scores', 'student_id'),
          index(db, 'lti_scores', 'assignment_id'),
          index(db, 'lti_scores', 'state', 'due'),
        ];
        for (const step of steps) await step.execute();
      },
    },
  };
}

/** Only reads, so that a server can start on a database that is locked or full. */
export async function schemaState(db: Store): Promise<'empty' | 'older' | 'present' | 'newer'> {
  const known = Object.keys(migrationsFor('blob'));
  const { rows } = await sql<{ name: string }>`select name from kysely_migration`
    .execute(db)
    .catch((error: unknown) => {
      // The second is PostgreSQL's code for the first.
      if (
        error instanceof Error &&
        (/no such table/.test(error.message) || ('code' in error && error.code === '42P01'))
      )
        return { rows: [] };
      throw error;
    });
  if (rows.some(({ name }) => !known.includes(name))) return 'newer';
  return rows.length === 0 ? 'empty' : rows.length < known.length ? 'older' : 'present';
}

/** Brings the database up to date, whole or not at all. Processes that start together take turns. */
export async function migrate(db: Store, kind: 'sqlite' | 'postgres'): Promise<void> {
  const migrations = migrationsFor(kind === 'sqlite' ? 'blob' : 'bytea');
  const { error } = await new Migrator({ db, provider: { getMigrations: async () => migrations } }).migrateToLatest();
  if (error) throw error;
}
