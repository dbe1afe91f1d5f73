// Registers the built script's custom functions, and their help, with Univer's formula engine.
import type { Injector } from '@univerjs/core';
import {
  ArrayValueObject,
  BaseFunction,
  ErrorType,
  ErrorValueObject,
  FunctionType,
  IDescriptionService,
  IFunctionService,
  NumberValueObject,
  StringValueObject,
  type BaseValueObject,
  type IFunctionInfo,
} from '@univerjs/engine-formula';
import { FUNCTIONS } from '../functions';
import { helpOf, type Result, type SheetFunction } from '../functions/declaration';
import type { Script } from './script';
import { toSheetsValue, type SheetsValue } from './values';

export type OnError = (sheetId: string, row: number, column: number, message: string) => void;

function toValue(given?: BaseValueObject | null): SheetsValue {
  if (!given || given.isNull()) return '';
  return given.isBoolean() ? Boolean(given.getValue()) : toSheetsValue(given.getValue(), given.getPattern());
}

function toArgument(given: BaseValueObject): SheetsValue | SheetsValue[][] {
  if (!given.isArray()) return toValue(given);
  const array = given as ArrayValueObject;
  const [height, width] = [array.getRowCount(), array.getColumnCount()];
  const grid = Array.from({ length: height }, (_, row) => {
    return Array.from({ length: width }, (_, column) => toValue(array.get(row, column) as BaseValueObject | null));
  });
  return height * width === 1 ? grid[0][0] : grid;
}

/** Built by type, because Univer's own factory turns text such as "12" into a number. */
function fromResult(result: Result): BaseValueObject {
  if (typeof result === 'number') return NumberValueObject.create(result);
  if (typeof result === 'string') return new StringValueObject(result);
  return ArrayValueObject.create({
    calculateValueList: result.map((row) => row.map(fromResult)),
    rowCount: result.length,
    columnCount: result[0].length,
    unitId: '',
    sheetId: '',
    row: -1,
    column: -1,
  });
}

class ScriptFunction extends BaseFunction {
  constructor(
    name: string,
    private readonly script: Script,
    private readonly onError: OnError,
  ) {
    super(name);
  }

  /** An exception would stall all of Univer's calculation. */
  override calculate(...args: BaseValueObject[]): BaseValueObject {
    try {
      return fromResult(this.script.call(String(this.name), args.map(toArgument)) as Result);
    } catch (error) {
      this.onError(this.subUnitId ?? '', this.row, this.column, (error as Error).message);
      return ErrorValueObject.create(ErrorType.ERROR);
    }
  }
}

/** Univer lacks ARRAYFORMULA, and has no need of it, but Sheets users type it. */
class ArrayFormula extends BaseFunction {
  override calculate(inner: BaseValueObject): BaseValueObject {
    return inner;
  }
}

function describe({ name, summary, parameters }: SheetFunction): IFunctionInfo {
  return {
    functionName: name,
    functionType: FunctionType.Financial,
    description: summary,
    abstract: summary,
    functionParameter: parameters.map((parameter) => ({
      name: parameter.name,
      detail: helpOf(parameter),
      example: parameter.name,
      require: parameter.isOptional ? 0 : 1,
      repeat: 0,
    })),
  };
}

export function registerFunctions(injector: Injector, script: Script, onError: OnError): void {
  const executors = FUNCTIONS.map(({ name }) => new ScriptFunction(name, script, onError));
  injector.get(IFunctionService).registerExecutors(...executors, new ArrayFormula('ARRAYFORMULA'));
  injector.get(IDescriptionService).registerDescriptions(FUNCTIONS.map(describe));
}
