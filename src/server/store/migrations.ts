import { type ColumnDefinitionBuilder, type CreateTableBuilder, type Kysely, type Migration, Migrator } from 'kysely';
import { InputError } from '../../quantities/errors.ts';
import type { Store } from './tables.ts';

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

function migrationsFor(bytes: 'blob' | 'bytea'): Record<string, Migration> {
  return {
    '001-courses': {
      async up(db: Kysely<unknown>) {
        const index = (on: string, ...columns: string[]): ReturnType<typeof db.schema.createIndex> =>
          db.schema
            .createIndex(`${on}_by_${columns.join('_')}`)
            .on(on)
            .columns(columns);
        const steps = [
          table(db, 'settings', ['name'], 'name value'),
          table(db, 'instructors', ['id'], 'id email name password admin# created'),
          index('instructors', 'email').unique(),
          table(db, 'courses', ['id'], 'id instructor_id>instructors title lang time_zone created'),
          index('courses', 'instructor_id'),
          table(db, 'students', ['id'], 'id course_id>courses code name lang? page_lang? lms place#'),
          index('students', 'course_id', 'code').unique(),
          table(
            db,
            'secrets',
            ['hash'],
            'hash kind instructor_id?>instructors student_id?>students label created expires?',
          ),
          index('secrets', 'instructor_id'),
          index('secrets', 'student_id'),
          table(db, 'assignments', ['id'], 'id course_id>courses bank seed lang revision# rules created'),
          index('assignments', 'course_id'),
          table(
            db,
            'extensions',
            ['assignment_id', 'student_id'],
            'assignment_id>assignments student_id>students due? attempts#',
          ),
          table(db, 'sheets', ['id'], 'id assignment_id>assignments student_id>students revision# touched'),
          index('sheets', 'assignment_id', 'revision', 'student_id').unique(),
          index('sheets', 'student_id'),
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
          index('prints', 'assignment_id').unique(),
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
  };
}

/** Brings the database up to date, whole or not at all. Processes that start together take turns. */
export async function migrate(db: Store, kind: 'sqlite' | 'postgres'): Promise<void> {
  const migrations = migrationsFor(kind === 'sqlite' ? 'blob' : 'bytea');
  const { error } = await new Migrator({ db, provider: { getMigrations: async () => migrations } }).migrateToLatest();
  if (error instanceof Error && /previously executed migration .* is missing/.test(error.message))
    throw new InputError('it was written by a newer atalet. Upgrade to open it.');
  if (error) throw error;
}
