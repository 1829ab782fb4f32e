//! Exercises and the checking of answers.

use serde::Serialize;
use stepfem::Model;
use stepfem::teaching::{self, Exercise, Givens, ModelSize, Unfit, WorkedTask};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::{Answer, answer, failure, to_js};

#[derive(Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
enum Worksheet {
    Ready { tasks: Vec<WorkedTask>, givens: Givens },
    TooLarge { size: ModelSize, most: ModelSize },
}

fn exercise(model: &str, load_case: Option<String>) -> Result<Exercise, Unfit> {
    Exercise::new(&Model::from_json(model)?, load_case.as_deref())
}

/// The text of a model file.
#[wasm_bindgen(js_name = generateExercise)]
pub fn generate_exercise(
    seed: u32,
    #[wasm_bindgen(unchecked_param_type = "StructureKind")] kind: JsValue,
) -> Result<String, js_sys::Error> {
    Ok(teaching::generate(seed, serde_wasm_bindgen::from_value(kind).map_err(failure)?))
}

#[wasm_bindgen(unchecked_return_type = "Outcome<Worksheet>")]
pub fn worksheet(model: &str, load_case: Option<String>) -> Answer {
    let sheet = match exercise(model, load_case) {
        Ok(exercise) => {
            exercise.givens().map(|givens| Worksheet::Ready { tasks: exercise.tasks(), givens })
        }
        Err(Unfit::TooLarge { size, most }) => Ok(Worksheet::TooLarge { size, most }),
        Err(Unfit::Refused(diagnostic)) => Err(diagnostic),
    };
    answer(sheet, |_| &[])
}

/// `task` is a position in the model's worksheet.
#[wasm_bindgen(js_name = checkAnswer, unchecked_return_type = "Verdict")]
pub fn check_answer(
    model: &str,
    task: usize,
    #[wasm_bindgen(unchecked_param_type = "Answer")] given: JsValue,
    load_case: Option<String>,
) -> Answer {
    let given = serde_wasm_bindgen::from_value(given).map_err(failure)?;
    let exercise =
        exercise(model, load_case).map_err(|_| failure("the model gives no exercise"))?;
    let tasks = exercise.choose_tasks();
    let task = tasks.get(task).ok_or_else(|| failure("there is no such task"))?;
    let verdict = exercise.scheme(task).check(&given);
    to_js(&verdict.map_err(|misfit| failure(format!("{} values are needed", misfit.expected)))?)
}
